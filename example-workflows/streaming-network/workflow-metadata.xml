<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-21T00:00:00Z</last-modified>
    <description>Lennox and Mahmud: an RMS detector and a 300-128-19 network, exported as C and for TensorFlow Lite. For research and teaching, not diagnosis.</description>
</workflow-metadata>
