"""The auction as pure functions: entry checks, clearing, prices, verification and reasons."""
