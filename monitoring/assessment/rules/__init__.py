"""From a block's samples and facts to its verdicts, with no database. `block.assess` is the way in."""
