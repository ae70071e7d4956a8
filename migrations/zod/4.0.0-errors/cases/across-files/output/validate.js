exports.validate = (schema) => (request) => {
  const result = schema.safeParse(request.body);
  return result.success ? [] : result.error.issues;
};
