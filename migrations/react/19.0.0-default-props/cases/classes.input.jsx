import { Component } from 'react';

class Old extends Component {
  static defaultProps = { a: 1 };
}
class Older extends Component {}
Older.defaultProps = { a: 1 };
