const defaultProps = { tone: 'info', tags: [] };

function Note({ tone = defaultProps.tone, tags = defaultProps.tags }) {
  return <p className={tone}>{tags}</p>;
}

