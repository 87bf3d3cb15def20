#include "text/phrases.hpp"

namespace schedlab {

std::span<const Phrase> chinesePhrases() {
  static constexpr Phrase kPhrases[] = {
#include "text/zh/common.inc"
#include "text/zh/flow_engines.inc"
#include "text/zh/one_machine_methods.inc"
#include "text/zh/paper_steps.inc"
#include "text/zh/papers.inc"
#include "text/zh/shop_engines.inc"
#include "text/zh/shop_input.inc"
#include "text/zh/shop_methods.inc"
#include "text/zh/shop_solvers.inc"
#include "text/zh/steps.inc"
  };
  return kPhrases;
}

}  // namespace schedlab
