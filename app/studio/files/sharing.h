#pragma once

#include "app/studio/document/workspace.h"
#include "app/studio/files/design_files.h"
#include "core/export/pictures.h"

/// Pictures of the design, to show to others.
namespace dotcell {

/// Of the screen in hand with the values being tried; a PDF is the whole design's sheet, at the
/// samples.
void savePicture(QWidget *window, Workspace &workspace, const DesignFiles &files, PictureFormat format);
/// One HTML file that plays the design as the product starts.
void savePrototype(QWidget *window, Workspace &workspace, const DesignFiles &files);
void copyPicture(Workspace &workspace);

} // namespace dotcell
