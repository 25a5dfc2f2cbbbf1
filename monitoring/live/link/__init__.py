"""A watcher's side of its link to the portal. Each job has a thread, so that an outage delays no alarm. No Django."""
