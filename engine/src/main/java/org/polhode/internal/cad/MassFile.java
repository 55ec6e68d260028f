package org.polhode.internal.cad;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Optional;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.TextFile;

/** Tells by its content which kind of mass properties a file holds, and reads it. */
public final class MassFile {
    public static final int MOST_MEGABYTES = 1;

    /** For a message about a file that is none of them. */
    public static final String LOOKED_FOR =
            "a SolidWorks, Creo or Fusion report (Ixx or Lxx, with all of the tensor), Nastran's grid point weight generator,"
                    + " a URDF <robot>, a CCSDS attitude message, and a mass budget (a table with mass, Cx, Cy and Cz)";

    private MassFile() {}

    /** Empty if the text is of no known kind. */
    public static Optional<FileBody> parse(String text, Place file, Stated stated) {
        if (Urdf.looksLikeOne(text)) {
            return Optional.of(Urdf.parse(text, file, stated));
        }
        if (AttitudeMessage.looksLikeOne(text)) {
            return Optional.of(AttitudeMessage.parse(text, file, stated));
        }
        return NastranOutput.read(new StringReader(text), file, stated)
                .or(() -> Optional.of(ReportLines.of(text))
                        .filter(ReportLines::holdTensor)
                        .map(lines -> CadReports.parse(lines, file, stated)));
    }

    /** For a file that is too large to hold. Only Nastran's output may be. */
    public static Optional<FileBody> stream(Path file, Stated stated) {
        Place place = TextFile.check(file, NastranOutput.MOST_MEGABYTES);
        try (Reader reader = TextFile.open(file)) {
            return NastranOutput.read(reader, place, stated);
        } catch (IOException e) {
            throw TextFile.unreadable(place, e);
        }
    }
}
