<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-21T00:00:00Z</last-modified>
    <description>EvoBeat's nodes in a loop of KNIME's own: each simulated patient is labelled by rules that were learned from all the others. It runs in KNIME only, with no download. For research and teaching, not diagnosis.</description>
</workflow-metadata>
