<?xml version="1.0" encoding="UTF-8"?>
<quiz>
{# A slash separates categories, and is doubled within a name. #}
{% set categoria = titulo[:200] | replace("/", "//") %}
<question type="category"><category><text>$course$/top/{{ categoria }}</text></category></question>
{% for pregunta in preguntas %}
{{ pregunta }}
{% endfor %}
</quiz>
