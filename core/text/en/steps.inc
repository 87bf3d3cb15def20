{"step.no-items", "none"},
