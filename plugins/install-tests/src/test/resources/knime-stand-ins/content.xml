<?xml version="1.0" encoding="UTF-8"?>
<?metadataRepository version="1.2.0"?>
<!-- The names and versions that KNIME 5.8.2's bundles and its Java have, with no files and no requirements. -->
<repository name="Stand-ins for KNIME" type="org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository" version="1">
  <units>
    <unit id="org.knime.core" version="5.8.2">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.knime.core" version="5.8.2"/>
        <provided namespace="osgi.bundle" name="org.knime.core" version="5.8.2"/>
      </provides>
    </unit>
    <unit id="org.knime.core.ui" version="5.8.1">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.knime.core.ui" version="5.8.1"/>
        <provided namespace="osgi.bundle" name="org.knime.core.ui" version="5.8.1"/>
      </provides>
    </unit>
    <unit id="org.knime.filehandling.core" version="5.6.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.knime.filehandling.core" version="5.6.0"/>
        <provided namespace="osgi.bundle" name="org.knime.filehandling.core" version="5.6.0"/>
      </provides>
    </unit>
    <unit id="a.jre.javase" version="17.0.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="a.jre.javase" version="17.0.0"/>
        <provided namespace="osgi.ee" name="JavaSE" version="17.0.0"/>
      </provides>
    </unit>
  </units>
</repository>
