module.exports = () => ({
  show(req, res) {
    res.redirect(req.get('Referrer') || '/');
  },
});
