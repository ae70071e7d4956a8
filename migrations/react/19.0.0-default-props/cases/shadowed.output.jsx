const label = 'OK';

const Button = ({ label = defaultLabel }) => <button>{label}</button>;
const defaultLabel = label;
