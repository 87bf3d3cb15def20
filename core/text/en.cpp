#include "text/phrases.hpp"

namespace schedlab {

std::span<const Phrase> englishPhrases() {
  static constexpr Phrase kPhrases[] = {
#include "text/en/common.inc"
#include "text/en/flow_engines.inc"
#include "text/en/one_machine_methods.inc"
#include "text/en/paper_steps.inc"
#include "text/en/papers.inc"
#include "text/en/shop_engines.inc"
#include "text/en/shop_input.inc"
#include "text/en/shop_methods.inc"
#include "text/en/shop_solvers.inc"
#include "text/en/steps.inc"
  };
  return kPhrases;
}

}  // namespace schedlab
