module.exports = function (config) {
  const actions = {};
  actions.buy = function (req, res) {
    res.redirect('back');
  };
  actions.sell = async (req, res) => res.redirect('back');
  actions.unused = (req, res) => res.redirect('back');
  return actions;
};
