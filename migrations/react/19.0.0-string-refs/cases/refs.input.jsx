import React from 'react';

export class Form extends React.Component {
  renderRow = () => <tr ref="row" />;

  render() {
    return (
      <form ref="form">
        <Table renderRow={this.renderRow} />
        <input ref={`field-${this.props.id}`} />
        <button ref={this.button} />
        {React.createElement('p', { ref: 'note' })}
      </form>
    );
  }
}
