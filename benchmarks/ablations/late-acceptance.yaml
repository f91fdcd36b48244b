acceptance: late-acceptance
