<dictionary case_sensitive="true">
  <entry><token>Ana</token></entry>
  <entry><token>Ana</token><token>Ruiz</token></entry>
  <entry><token>Oslo</token></entry>
</dictionary>
