interface Props {
  size?: 'small' | 'large';
  rows?: string[];
  title: string;
}

export const Table = ({ size, rows }: Props) => <table className={size}>{rows}</table>;
Table.defaultProps = { size: 'small', rows: [] };

export const Caption = ({ title }: Props) => <caption>{title}</caption>;
Caption.defaultProps = { title: 'Table' };

export const Head: React.FC<Props> = ({ size }) => <thead className={size} />;
Head.defaultProps = { size: 'large' };
