#include "common/step.hpp"

namespace schedlab {

Step& Step::add(const char* name, Value value) {
  fields_.emplace_back(name, std::move(value));
  return *this;
}

int Step::size() const {
  int total = 0;
  for (const auto& [name, value] : fields_) {
    const auto* list = std::get_if<std::vector<double>>(&value);
    total += list != nullptr ? countOf(*list) : 1;
  }
  return total;
}

Step nodeStep(const TreeNode& node) {
  return Step("node")
      .with("id", node.id)
      .with("parent", node.parent)
      .with("item", node.item)
      .with("side", nameOf(node.side))
      .with("bound", node.bound)
      .with("best", node.best)
      .with("verdict", node.verdict);
}

Step stateStep(const Sequence& items, Side side, int item, double cost) {
  return Step("state").with("items", items).with("side", nameOf(side)).with("item", item).with("cost", cost);
}

}  // namespace schedlab
