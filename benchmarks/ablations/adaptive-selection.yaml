selection: adaptive
