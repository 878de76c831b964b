<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-nxtableau-shift">
    <comment>nxtableau shift</comment>
    <comment xml:lang="nl">nxtableau-dienst</comment>
    <icon name="nxtableau"/>
    <glob pattern="*.nxd"/>
  </mime-type>
</mime-info>
