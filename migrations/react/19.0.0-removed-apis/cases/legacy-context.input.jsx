export class Provider extends React.Component {
  static childContextTypes = { theme: PropTypes.string };
  getChildContext() {
    return { theme: 'dark' };
  }
}
Consumer.contextTypes = { theme: PropTypes.string };
export const statics = { contextTypes: true };
