#pragma once

#include "core/compiler/compiler.h"
#include "core/import/imported.h"

#include <QListView>

namespace dotcell {

/// What an import would bring: screens as the glass shows them, glyphs that can be unticked, the frames
/// of a lone animation, or changed texts. A picture is drawn only when it comes into view.
class ImportPreview : public QListView
{
public:
    ImportPreview();

    /// Without a value it is empty.
    void display(std::optional<Imported> imported);
    /// The import without the glyphs that were unticked.
    std::optional<Imported> chosen() const;

private:
    class Model;

    Model *mModel;
};

} // namespace dotcell
