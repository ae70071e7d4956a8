export class Step extends React.Component {
  static defaultProps = { weight: 1, done: false };
  render() {
    return <li value={this.props.weight} hidden={this.list.props.done} />;
  }
}

export function Progress({ children }) {
  return children.map((step) => {
    const { done, title } = step.props;
    return [done, title, step.props.weight, step.props.weight ?? 1];
  });
}
