interface Props {
  size?: 'small' | 'large';
  rows?: string[];
  title: string;
}

export const Table = ({ size = 'small', rows = defaultTableRows }: Props) => <table className={size}>{rows}</table>;
const defaultTableRows: never[] = [];

export const Caption = ({ title }: Props) => <caption>{title}</caption>;
Caption.defaultProps = { title: 'Table' };

export const Head: React.FC<Props> = ({ size = 'large' }) => <thead className={size} />;
