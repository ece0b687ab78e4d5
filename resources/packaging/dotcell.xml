<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-dotcell+json">
    <comment>Dotcell design</comment>
    <sub-class-of type="application/json"/>
    <icon name="dotcell"/>
    <glob pattern="*.dotcell"/>
  </mime-type>
</mime-info>
