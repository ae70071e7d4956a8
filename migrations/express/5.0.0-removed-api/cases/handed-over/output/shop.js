module.exports = function (config) {
  const actions = {};
  actions.buy = function (req, res) {
    res.redirect(req.get('Referrer') || '/');
  };
  actions.sell = async (req, res) => res.redirect(req.get('Referrer') || '/');
  actions.unused = (req, res) => res.redirect('back');
  return actions;
};
