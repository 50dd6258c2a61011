<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-21T00:00:00Z</last-modified>
    <description>From simulated ECG to readable rules, a viewer that shows why each beat got its label, a report and C code for a microcontroller. It needs no download. For research and teaching, not diagnosis.</description>
</workflow-metadata>
