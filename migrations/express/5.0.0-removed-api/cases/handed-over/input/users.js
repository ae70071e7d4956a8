module.exports = class Users {
  me = (req, res) => res.redirect('back');

  list(req, res) {
    res.redirect('back');
  }

  you(req, res) {
    res.redirect('back');
  }
};
