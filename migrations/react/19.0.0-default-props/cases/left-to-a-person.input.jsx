import styled from 'styled-components';

const Whole = (props) => <p>{props.text}</p>;
Whole.defaultProps = { text: '' };

const ReadByParent = ({ text }) => <p>{text}</p>;
ReadByParent.defaultProps = { text: '', tab: 'first' };

const Shared = ({ text }) => <p>{text}</p>;
Shared.defaultProps = { text: '' };
export const initial = Shared.defaultProps.text;

const Twice = ({ text = 'never' }) => <p>{text}</p>;
Twice.defaultProps = { text: 'always' };

const Box = styled.div``;
Box.defaultProps = { role: 'group' };
