module.exports = class Users {
  me = (req, res) => res.redirect(req.get('Referrer') || '/');

  list(req, res) {
    res.redirect(req.get('Referrer') || '/');
  }

  you(req, res) {
    res.redirect(req.get('Referrer') || '/');
  }
};
