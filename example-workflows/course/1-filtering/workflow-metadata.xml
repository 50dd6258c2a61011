<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-21T00:00:00Z</last-modified>
    <description>Lesson 1 of 4: what a band-pass filter removes from an ECG, and what that does for a detector. It runs on simulated patients, with no download. For research and teaching, not diagnosis.</description>
</workflow-metadata>
