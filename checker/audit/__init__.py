"""An audit: a folder with the received files, and the checker's own `wall.yaml`."""
