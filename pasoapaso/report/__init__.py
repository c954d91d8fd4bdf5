"""Records → HTML, PDF and JSON. The prose is in the templates; nothing here knows how a number was found."""
