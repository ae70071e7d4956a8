module.exports = () => ({
  show(req, res) {
    res.redirect('back');
  },
});
