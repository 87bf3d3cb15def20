{"proof.search", "The search finished: every other order was tried or ruled out."},
{"proof.bound", "The objective meets a lower bound, so no order can do better."},
