exports.show = (req, res) => res.send(404);
