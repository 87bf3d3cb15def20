{"step.no-items", "无"},
