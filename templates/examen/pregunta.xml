<question type="cloze">
<name><text>{{ puesto.student.name if puesto.student else "Variante %03d" % puesto.number }}</text></name>
<questiontext format="html">
<text><![CDATA[{{ texto }}]]></text>
{% for fichero, contenido in figuras_png.items() %}
<file name="{{ fichero }}" path="/" encoding="base64">{{ contenido }}</file>
{% endfor %}
</questiontext>
<generalfeedback format="html"><text></text></generalfeedback>
<penalty>0.3333333</penalty>
<hidden>0</hidden>
</question>
