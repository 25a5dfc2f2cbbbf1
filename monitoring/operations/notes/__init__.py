"""What each part of running a contract has to say about a period. `findings.SOURCES` lists them in order."""
