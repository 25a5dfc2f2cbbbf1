"""The ten backing sheets of the STOR guide, section 4, as data."""
