const label = 'OK';

const Button = ({ label }) => <button>{label}</button>;
Button.defaultProps = { label };
