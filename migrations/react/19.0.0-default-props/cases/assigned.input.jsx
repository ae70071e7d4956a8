const defaultProps = { gap: 8 };
export const Stack = Object.assign(({ gap }) => <div style={{ gap }} />, { defaultProps });
export const theme = Object.assign({}, { defaultProps: { dense: true } });

const Row = ({ gap }) => <div style={{ gap }} />;
Row['defaultProps'] = { gap: 4 };
