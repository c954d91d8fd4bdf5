"""What the steps that several methods share have to show. `templates/comun` words it."""
