<?xml version="1.0" encoding="UTF-8"?>
<dictionary case_sensitive="false">
<entry count="2"><token>the</token></entry>
<entry count="2"><token>boat</token></entry>
<entry count="1"><token>sees</token></entry>
<entry count="2"><token>the</token><token>boat</token></entry>
<entry count="1"><token>boat</token><token>sees</token></entry>
<entry count="1"><token>sees</token><token>the</token></entry>
</dictionary>
