<?xml version="1.0" encoding="UTF-8"?>
<dictionary case_sensitive="false">
<entry><token>São</token><token>Paulo</token></entry>
<entry><token>A&#38;B</token></entry>
</dictionary>
