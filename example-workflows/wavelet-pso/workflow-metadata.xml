<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-21T00:00:00Z</last-modified>
    <description>Describes beats by 28 wavelet statistics, picks 15 by particle swarm optimisation, and trains a back-propagation network on them.</description>
</workflow-metadata>
