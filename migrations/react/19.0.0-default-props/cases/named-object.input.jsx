const defaultProps = { tone: 'info', tags: [] };

function Note({ tone, tags }) {
  return <p className={tone}>{tags}</p>;
}

Note.defaultProps = defaultProps;
