"""The register's rules as pure functions: identifiers, shares and capacity."""
