package lagshop.db;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import org.jspecify.annotations.Nullable;

/** A column's value in a backup, spelt the same for every database: bytes in Base64, and numbers with every digit. */
final class BackupValues {

    private BackupValues() {}

    static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof byte[] bytes) {
            json.writeBinary(bytes);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof BigDecimal number) {
            json.writeNumber(number.stripTrailingZeros().toPlainString());
        } else if (value instanceof Number number) {
            json.writeNumber(number.toString());
        } else {
            throw new IllegalStateException(
                    "A backup cannot hold a " + value.getClass().getName());
        }
    }

    /** Binds the value at which the parser stands to a parameter of that SQL type. */
    static void bind(JsonParser json, int type, PreparedStatement insert, int parameter)
            throws IOException, SQLException {
        if (json.hasToken(JsonToken.VALUE_NULL)) {
            insert.setNull(parameter, type);
            return;
        }
        switch (type) {
            case Types.BINARY, Types.VARBINARY -> insert.setBytes(parameter, json.getBinaryValue());
            case Types.BOOLEAN, Types.BIT -> insert.setBoolean(parameter, json.getBooleanValue());
            case Types.BIGINT, Types.INTEGER, Types.SMALLINT -> insert.setLong(parameter, json.getLongValue());
            case Types.NUMERIC, Types.DECIMAL -> insert.setBigDecimal(parameter, json.getDecimalValue());
            case Types.DOUBLE, Types.FLOAT, Types.REAL -> insert.setDouble(parameter, json.getDoubleValue());
            default -> insert.setString(parameter, json.getText());
        }
    }
}
