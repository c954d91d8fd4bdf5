"""What `preguntas` asks, and each answer with its working."""
